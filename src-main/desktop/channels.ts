export const CALL_CHANNEL = 'seabranch:call';
export const EVENT_CHANNEL = 'seabranch:event';
