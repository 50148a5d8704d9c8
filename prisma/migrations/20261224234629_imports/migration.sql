CREATE TABLE "Import" (
    "id" UUID NOT NULL,
    "depotId" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "summary" JSONB NOT NULL,
    "choices" JSONB,
    "importedAt" TIMESTAMPTZ(3) NOT NULL,
    "importedBy" TEXT NOT NULL,
    "undoneAt" TIMESTAMPTZ(3),
    "undoneBy" TEXT,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Import_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "ImportChange" (
    "importId" UUID NOT NULL,
    "part" INTEGER NOT NULL,
    "changes" JSON NOT NULL,

    CONSTRAINT "ImportChange_pkey" PRIMARY KEY ("importId", "part")
);

CREATE INDEX "Import_depotId_id_idx" ON "Import"("depotId", "id");

ALTER TABLE "Import" ADD CONSTRAINT "Import_depotId_fkey" FOREIGN KEY ("depotId")
    REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "ImportChange" ADD CONSTRAINT "ImportChange_importId_fkey" FOREIGN KEY ("importId")
    REFERENCES "Import"("id") ON DELETE CASCADE ON UPDATE CASCADE;
