CREATE TABLE "RoadTable" (
    "id" UUID NOT NULL,
    "depotId" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "origins" TEXT[],
    "destinations" TEXT[],
    "seconds" BYTEA NOT NULL,
    "fetchedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RoadTable_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "RoadSnap" (
    "depotId" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "point" TEXT NOT NULL,
    "metres" INTEGER,
    "fetchedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RoadSnap_pkey" PRIMARY KEY ("depotId","source","point")
);

CREATE TABLE "PlanShapes" (
    "planId" UUID NOT NULL,
    "tours" JSON NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "fetchedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "PlanShapes_pkey" PRIMARY KEY ("planId")
);

CREATE INDEX "RoadTable_depotId_source_idx" ON "RoadTable"("depotId", "source");
CREATE INDEX "RoadTable_fetchedAt_idx" ON "RoadTable"("fetchedAt");
CREATE INDEX "RoadSnap_fetchedAt_idx" ON "RoadSnap"("fetchedAt");
CREATE INDEX "PlanShapes_fetchedAt_idx" ON "PlanShapes"("fetchedAt");

ALTER TABLE "RoadTable" ADD CONSTRAINT "RoadTable_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "RoadSnap" ADD CONSTRAINT "RoadSnap_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "PlanShapes" ADD CONSTRAINT "PlanShapes_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;
