import { z } from 'zod';

// The content security policy forbids the `new Function` that zod would try. This must run before any schema is made.
z.config({ jitless: true });
