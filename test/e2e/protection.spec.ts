import { threeStations } from './support/fixtures';
import { clickMap, dragOnMap, drawOnMap } from './support/map';
import { dollars, middleOf, openScenario, solve } from './support/results';
import { expect, test } from './support/seabranch';

test('one choice gives a ring, which survives a cut but not every event', async ({ seabranch }) => {
  const { page } = seabranch;
  const outcome = page.getByRole('region', { name: 'What the loss does' });
  await openScenario(seabranch, threeStations);
  await seabranch.showTab('Stations');
  await page.getByRole('combobox', { name: 'Protection' }).selectOption('Every region survives a cut');
  await seabranch.unfold('Landings and separation');
  await seabranch.fill('Keep backups apart', '5');
  await seabranch.expectSaved({ protection: { separationKm: 5 } });
  await seabranch.fill('Keep backups apart', '');
  await expect.poll(async () => (await seabranch.scenario()).protection).toEqual({});

  const { result } = await solve(seabranch);
  await expect(page.getByRole('region', { name: 'Cost breakdown' })).toContainText(
    dollars(result.cost.total - result.withoutProtection.cost),
  );
  await seabranch.unfold('Resilience');
  await seabranch.button('Try a cut').click();
  await expect(outcome).toContainText('No one cut parts this network.');

  await test.step('a segment, and then a station', async () => {
    await clickMap(page, middleOf(result.cables[0]));
    await expect(outcome).toContainText(`Without ${result.cables[0].name}: No region is cut off.`);
    await expect(outcome.getByRole('row')).toHaveCount(2);
    await seabranch.button('Restore all').click();
    await clickMap(page, [-23.4, -30.2]);
    await expect(outcome).toContainText('Without Westport: Cuts off West.');
  });

  await test.step('an anchor, and a circle that is dragged', async () => {
    await seabranch.button('Draw an anchor’s track').click();
    await drawOnMap(page, [-21.3, -31.3], [-20.4, -31.3], [-20.4, -31.8]);
    await expect(outcome).toContainText('No region is cut off.');
    await seabranch.fill('Radius of the event', '30');
    await seabranch.button('Place a circle').click();
    await clickMap(page, [-21.6, -30.5]);
    await expect(outcome).toContainText('This event takes nothing.');
    await dragOnMap(page, [-21.6, -30.5], [-20.9, -29.5]);
    await expect(outcome).toContainText('Cuts off North.');
  });

  const worst = page.getByRole('region', { name: 'Worst places' }).getByRole('row', { name: /Cuts off South/ });
  await worst.getByRole('button').click();
  await expect(outcome).toContainText('Cuts off South.');
});
