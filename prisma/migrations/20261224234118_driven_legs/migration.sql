CREATE TABLE "DrivenLegs" (
  "depotId" TEXT NOT NULL,
  "runId" UUID NOT NULL,
  "date" DATE NOT NULL,
  "travel" TEXT NOT NULL,
  "legs" JSONB NOT NULL,
  "formatVersion" INTEGER NOT NULL DEFAULT 1,

  CONSTRAINT "DrivenLegs_pkey" PRIMARY KEY ("depotId", "runId"),
  CONSTRAINT "DrivenLegs_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
