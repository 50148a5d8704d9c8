export interface Photo {
  mediaType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** A photo belongs to the first report of a line of corrections. */
export interface PhotoKey {
  runId: string;
  reportId: string;
}
