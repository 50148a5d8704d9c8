CREATE TABLE "WaitingSite" (
    "depotId" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "site" JSONB NOT NULL,
    "status" TEXT NOT NULL,
    "matches" JSONB NOT NULL DEFAULT '[]',
    "formatVersion" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "WaitingSite_pkey" PRIMARY KEY ("depotId","id")
);

CREATE TABLE "KnownAddress" (
    "depotId" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "matches" JSONB NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "fetchedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "KnownAddress_pkey" PRIMARY KEY ("depotId","source","address")
);

ALTER TABLE "WaitingSite" ADD CONSTRAINT "WaitingSite_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "KnownAddress" ADD CONSTRAINT "KnownAddress_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
