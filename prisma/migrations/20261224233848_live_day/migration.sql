ALTER TABLE "Run" ADD COLUMN "warnings" TEXT[] DEFAULT ARRAY[]::TEXT[];

ALTER TABLE "Replan" ADD COLUMN "changes" JSONB NOT NULL DEFAULT '{}';

ALTER TABLE "Report" ADD COLUMN "byCrew" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "Photo" (
    "runId" UUID NOT NULL,
    "reportId" TEXT NOT NULL,
    "mediaType" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "Photo_pkey" PRIMARY KEY ("runId","reportId"),
    CONSTRAINT "Photo_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "SiteProblem" (
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "reportId" TEXT NOT NULL,
    "depotId" TEXT NOT NULL,
    "siteId" TEXT NOT NULL,
    "crewId" TEXT NOT NULL,
    "details" JSONB NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "clearedAt" TIMESTAMPTZ(3),

    CONSTRAINT "SiteProblem_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "SiteProblem_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE UNIQUE INDEX "SiteProblem_runId_reportId_key" ON "SiteProblem"("runId", "reportId");

CREATE INDEX "SiteProblem_depotId_clearedAt_idx" ON "SiteProblem"("depotId", "clearedAt");

CREATE TABLE "StandingLink" (
    "depotId" TEXT NOT NULL,
    "crewId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StandingLink_pkey" PRIMARY KEY ("depotId","crewId"),
    CONSTRAINT "StandingLink_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE UNIQUE INDEX "StandingLink_hash_key" ON "StandingLink"("hash");
