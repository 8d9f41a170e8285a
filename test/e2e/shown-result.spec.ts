import { dollars, openScenario, resultOf, solve, solved, totalOnShow } from './support/results';
import { expect, test } from './support/seabranch';

test('a project reopens with the revision that was open', async ({ seabranch }) => {
  const path = await openScenario(seabranch);
  await solve(seabranch);
  const revision = await resultOf(seabranch, () => seabranch.button('Edit this route').click());
  await seabranch.quit();
  await seabranch.launch(path);
  await expect(seabranch.page.getByLabel('Stored result').locator('option:checked')).toContainText('Revision 1');
  await expect(totalOnShow(seabranch)).toHaveText(dollars(revision.cost));
});

test('while Live solves after an undo, the headline is not the abandoned total', async ({ seabranch }) => {
  const { page } = seabranch;
  await solved(seabranch);
  await seabranch.showTab('Costs');
  await seabranch.unfold('Branching units');
  await seabranch.fill('Price of a unit', '300000');
  await seabranch.fill('Price of a unit', '200000');
  const abandoned = await solve(seabranch);
  await seabranch.button('Live').click();

  // The solve may be over in a moment, so the headline is noted at every change while the result is out of date.
  await page.evaluate(() => {
    const headlines = (window.headlines = []);
    new MutationObserver(() => {
      const picker = [...document.querySelectorAll('select')].find(({ innerText }) => innerText.includes('Solve 1'));
      if (picker.selectedOptions[0].text.includes('earlier inputs'))
        headlines.push(document.querySelector('[aria-label="Total cost"]').textContent.trim());
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await resultOf(seabranch, () => seabranch.button(/^Undo/).click());
  const headlines = await page.evaluate(() => window.headlines);
  expect(headlines).toContainEqual(expect.stringMatching(/^(About|Solving)/));
  expect(headlines).not.toContain(dollars(abandoned.cost));
});
