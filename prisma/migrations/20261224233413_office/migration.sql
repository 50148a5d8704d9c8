CREATE TABLE "Correction" (
    "id" UUID NOT NULL,
    "depotId" TEXT NOT NULL,
    "siteId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "body" JSONB NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Correction_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "DeletedSite" (
    "id" UUID NOT NULL,
    "depotId" TEXT NOT NULL,
    "site" JSONB NOT NULL,
    "observations" JSONB NOT NULL,
    "corrections" JSONB NOT NULL,
    "deletedAt" TIMESTAMPTZ(3) NOT NULL,
    "deletedBy" TEXT NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "DeletedSite_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "Correction_depotId_siteId_idx" ON "Correction"("depotId", "siteId");
CREATE INDEX "DeletedSite_depotId_idx" ON "DeletedSite"("depotId");

ALTER TABLE "Correction" ADD CONSTRAINT "Correction_depotId_siteId_fkey" FOREIGN KEY ("depotId", "siteId")
    REFERENCES "Site"("depotId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "DeletedSite" ADD CONSTRAINT "DeletedSite_depotId_fkey" FOREIGN KEY ("depotId")
    REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
