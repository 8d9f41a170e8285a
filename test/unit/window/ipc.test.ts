import { describe, expect, it, vi } from 'vitest';
import { answerCalls } from '../../../src-main/desktop/ipc';

const handle = vi.hoisted(() => vi.fn());
vi.mock('electron', () => ({ ipcMain: { handle } }));

const OWN_PAGE = 'seabranch://app/index.html';
const ownWindow = {};

async function closeProjectFrom(sender, url) {
  const api = { closeProject: vi.fn(() => 'closed') };
  vi.spyOn(console, 'error').mockImplementation(() => {});
  answerCalls(ownWindow, api);
  const [, listener] = handle.mock.lastCall;
  const reply = await listener({ sender, senderFrame: url && { url } }, 'closeProject', []);
  return { reply, calls: api.closeProject.mock.calls.length };
}

describe('a call to the main process', () => {
  it('is carried out for the window’s own page', async () => {
    expect(await closeProjectFrom(ownWindow, OWN_PAGE)).toEqual({ reply: { value: 'closed' }, calls: 1 });
  });

  it.each([
    ['another window, even at the same address', {}, OWN_PAGE],
    ['a report in a frame of the window', ownWindow, 'about:srcdoc'],
    ['another page of our scheme', ownWindow, 'seabranch://report/1'],
    ['an address that only starts alike', ownWindow, 'seabranch://app.example/index.html'],
    ['a frame that has gone', ownWindow, null],
  ])('is refused for %s', async (_, sender, url) => {
    const { reply, calls } = await closeProjectFrom(sender, url);
    expect(reply.error.message).toContain('Unknown caller');
    expect(calls).toBe(0);
  });
});
