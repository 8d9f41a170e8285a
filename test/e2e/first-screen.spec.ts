import { expect, test } from './support/seabranch';

test('an example is solved in one click, and its result outlives a bad import and the stored fields', async ({
  seabranch,
}) => {
  const { page } = seabranch;
  await seabranch.button(/four branches/).click();
  const total = page.getByLabel('Total cost');
  await expect(total).toContainText(/\$[\d,]{10}/);
  const solved = await total.innerText();

  await seabranch.answerDialogs(seabranch.file('broken.json', '{ "version": 1,'));
  await seabranch.menu('importScenario');
  await expect(page.getByRole('alert')).toContainText('broken.json');
  await seabranch.button('Dismiss').click();

  await seabranch.choose('More', 'Settings');
  await expect.poll(async () => (await seabranch.state()).cache.bytes).toBeGreaterThan(0);
  await seabranch.button('Clear').click();
  await expect(page.getByLabel('Space used', { exact: true })).toHaveText('0.0 MB used');
  await page.keyboard.press('Escape');

  await seabranch.choose('More', 'Close project');
  await seabranch.drop(seabranch.file('notes.seabranch', 'not a project'));
  const refusal = page.getByRole('alert').filter({ hasText: 'notes.seabranch' });
  await expect(refusal).toBeVisible();
  await page.getByRole('list', { name: 'Recent projects' }).getByRole('button').first().click();
  await expect(total).toHaveText(solved);
  await expect(refusal).toBeHidden();
});
