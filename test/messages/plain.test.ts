import { expect, test } from "vitest";
import { issueInWords, plainWords } from "../../src/messages/plain.js";

test.each([
  [
    'crews[1].start: "pier" is neither the depot nor one of its sites: give lat and lon',
    'Crew 2, start: "pier" is neither the depot nor one of its sites: give a position',
  ],
  [
    'Left out 1 site with no serviceSeconds given, no estimate and no history: "stopSeconds".',
    'Left out 1 site with no job time given, no estimate and no history: "stopSeconds".',
  ],
  [
    "travel.kind: osrm needs OSRM_URL to be set",
    "Driving times: this service has no such road server. Choose “By distance”, or ask its operator",
  ],
  [
    "The sites are not set to fill up (fillsUp, --fills-up), so readings are not used.",
    "The sites are not set to fill up on the depot's page, so readings are not used.",
  ],
  ['"1" is already the id of crews[0]', '"1" is already the id of crew 1'],
  ["The van for eBay returns is full.", "The van for eBay returns is full."],
])("a page says %s without the API's names", (message, words) => {
  expect(plainWords(message)).toBe(words);
});

test("an issue with no field on the page names its place in words", () => {
  const issue = { field: "request.crews[0].breaks[2].toSeconds", message: "must not be before fromSeconds" };
  expect(issueInWords(issue)).toBe("Crew 1, break 3, end: must not be before start");
});
