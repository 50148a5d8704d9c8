import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser, expectAccessible } from "../../support/browser.js";
import { depotWith, dropFile, press, sees } from "../../support/page-actions.js";

async function expectPlainWords(page: Page) {
  expect(await page.getByRole("main").innerText()).not.toMatch(/\w=\w|--\w|columns\.|[a-z][A-Z]|\b(lat|lon)\b/);
}

describeInBrowser("the import page", (stage) => {
  test("leads past swapped columns and missing positions in its own words, and keeps the file over a change of kind", async () => {
    stage().excuse(/status of 422/);
    await depotWith(stage(), "first", { Alder: {} });
    const page = await stage().signIn("/depots/first/import/history");
    await dropFile(page, [
      "id;name;Breite;Länge;notes;Active;Ward",
      "a;Mill;8,02;50,02;Gate 47;no;East",
      "b;Quay;;;;yes;West",
    ]);
    await page.getByRole("alert").waitFor();
    await expectPlainWords(page);
    await page.getByText("Sites", { exact: true }).last().click();

    await sees(page, "Row 3, Breite: is empty");
    await expectPlainWords(page);
    await press(page, "Take them in, and place them later");
    await sees(page, "Set “Latitude and longitude” to “Are swapped”");
    await expectPlainWords(page);
    await page.getByLabel("Latitude and longitude").selectOption("Are swapped");

    await sees(page, "2 sites. 1 of them will wait for a position.");
    await sees(page, /looks like a switch: "Active"/);
    await sees(page, "kept as own fields: “Active”, “Ward”");
    await expectPlainWords(page);
    await expectAccessible(page);
    await press(page, "Import");
    await press(page, "Place the waiting sites");
    await sees(page, "Quay");
  });

  test("shows what will change, and undoes the import after a reload", async () => {
    await depotWith(stage(), "second", { Alder: { tags: ["glass"] }, Birch: {} });
    const page = await stage().signIn("/depots/second/import");
    await dropFile(page, ["id;tags", "0;paper"]);
    await sees(page, "Tags at 1 site.");
    const row = page.getByRole("group", { name: "What will change" }).getByRole("row").last();
    expect(await row.getByRole("cell").allInnerTexts()).toEqual(["Alder", "Tags", "glass", "paper"]);
    await press(page, "Import");
    await sees(page, "Imported");

    await page.reload();
    await sees(page, "export.csv");
    await expectAccessible(page);
    await press(page, "Undo");
    await press(page, "Undo");
    await sees(page, "The import is undone: 0 sites removed, 1 put back.");
    expect((await stage().api.get("/v1/depots/second/sites/0")).tags).toEqual(["glass"]);
  });
});
