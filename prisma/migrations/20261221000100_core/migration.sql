CREATE TYPE "Role" AS ENUM ('admin', 'dispatcher');
CREATE TYPE "Measure" AS ENUM ('demand', 'serviceSeconds');
CREATE TYPE "PlanStatus" AS ENUM ('queued', 'planning', 'ready', 'failed', 'cancelled');
CREATE TYPE "ReplanCause" AS ENUM ('dispatcher', 'extension');

CREATE TABLE "Key" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "hash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Key_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Depot" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "lat" DOUBLE PRECISION NOT NULL,
    "lon" DOUBLE PRECISION NOT NULL,
    "timeZone" TEXT NOT NULL DEFAULT 'UTC',
    "unit" TEXT,
    "travel" JSONB,
    "stopSeconds" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "startTime" TEXT NOT NULL DEFAULT '08:00',
    "fillsUp" BOOLEAN NOT NULL DEFAULT false,
    "crews" JSONB,
    "evidenceVersion" INTEGER NOT NULL DEFAULT 0,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Depot_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Site" (
    "depotId" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "name" TEXT,
    "lat" DOUBLE PRECISION NOT NULL,
    "lon" DOUBLE PRECISION NOT NULL,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "skills" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "required" BOOLEAN NOT NULL DEFAULT false,
    "stopSeconds" DOUBLE PRECISION,
    "openingHours" JSONB,
    "demand" JSONB,
    "serviceSeconds" JSONB,
    "chanceUnavailable" DOUBLE PRECISION,
    "estimates" JSONB,
    "doneAt" TIMESTAMPTZ(3),
    "doneByRunId" UUID,
    "reopenedAt" TIMESTAMPTZ(3),
    "formatVersion" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Site_pkey" PRIMARY KEY ("depotId", "id")
);

CREATE TABLE "Observation" (
    "depotId" TEXT NOT NULL,
    "siteId" TEXT NOT NULL,
    "measure" "Measure" NOT NULL,
    "date" DATE NOT NULL,
    "source" TEXT NOT NULL,
    "value" DOUBLE PRECISION,
    "atLeast" BOOLEAN NOT NULL DEFAULT false,
    "unavailable" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Observation_pkey" PRIMARY KEY ("depotId", "siteId", "measure", "date", "source")
);

CREATE TABLE "DistributionSet" (
    "depotId" TEXT NOT NULL,
    "measure" "Measure" NOT NULL,
    "date" DATE NOT NULL,
    "version" INTEGER NOT NULL,
    "shared" JSONB NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "learnedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DistributionSet_pkey" PRIMARY KEY ("depotId", "measure", "date")
);

CREATE TABLE "LearnedDistribution" (
    "depotId" TEXT NOT NULL,
    "measure" "Measure" NOT NULL,
    "date" DATE NOT NULL,
    "siteId" TEXT NOT NULL,
    "mean" DOUBLE PRECISION NOT NULL,
    "learned" JSONB NOT NULL,

    CONSTRAINT "LearnedDistribution_pkey" PRIMARY KEY ("depotId", "measure", "date", "siteId")
);

CREATE TABLE "Plan" (
    "id" UUID NOT NULL,
    "depotId" TEXT NOT NULL,
    "status" "PlanStatus" NOT NULL DEFAULT 'queued',
    "request" JSONB NOT NULL,
    "goal" JSONB NOT NULL,
    "date" DATE NOT NULL,
    "startsAt" TIMESTAMPTZ(3) NOT NULL,
    "background" BOOLEAN NOT NULL DEFAULT false,
    "idempotencyKey" TEXT,
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "problem" JSON,
    "distributionsVersion" INTEGER,
    "warnings" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "result" JSON,
    "forecast" JSONB,
    "failure" TEXT,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMPTZ(3),
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Plan_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Run" (
    "id" UUID NOT NULL,
    "depotId" TEXT NOT NULL,
    "planId" UUID NOT NULL,
    "date" DATE NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,
    "dayProblem" JSON,
    "closedAt" TIMESTAMPTZ(3),
    "revision" INTEGER NOT NULL DEFAULT 0,
    "settledRevision" INTEGER NOT NULL DEFAULT 0,
    "finishedAt" TIMESTAMPTZ(3),
    "summary" JSONB NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Run_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Replan" (
    "runId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "planId" UUID NOT NULL,
    "cause" "ReplanCause" NOT NULL,
    "crewIds" TEXT[],
    "addSiteIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "closeSiteIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "fromSiteIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "dayProblem" JSON,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Replan_pkey" PRIMARY KEY ("runId", "position")
);

CREATE TABLE "Report" (
    "runId" UUID NOT NULL,
    "id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "body" JSONB NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Report_pkey" PRIMARY KEY ("runId", "id")
);

CREATE TABLE "RunToken" (
    "hash" TEXT NOT NULL,
    "runId" UUID NOT NULL,
    "crewId" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RunToken_pkey" PRIMARY KEY ("hash")
);

CREATE UNIQUE INDEX "Key_hash_key" ON "Key"("hash");
CREATE INDEX "Observation_depotId_date_idx" ON "Observation"("depotId", "date");
CREATE UNIQUE INDEX "Plan_idempotencyKey_key" ON "Plan"("idempotencyKey");
CREATE INDEX "Plan_depotId_id_idx" ON "Plan"("depotId", "id");
CREATE INDEX "Plan_status_idx" ON "Plan"("status");
CREATE INDEX "Run_depotId_date_idx" ON "Run"("depotId", "date");
CREATE INDEX "Run_planId_idx" ON "Run"("planId");
CREATE UNIQUE INDEX "Replan_planId_key" ON "Replan"("planId");
CREATE INDEX "RunToken_runId_idx" ON "RunToken"("runId");

ALTER TABLE "Site" ADD CONSTRAINT "Site_depotId_fkey"
    FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Observation" ADD CONSTRAINT "Observation_depotId_siteId_fkey"
    FOREIGN KEY ("depotId", "siteId") REFERENCES "Site"("depotId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "DistributionSet" ADD CONSTRAINT "DistributionSet_depotId_fkey"
    FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LearnedDistribution" ADD CONSTRAINT "LearnedDistribution_depotId_measure_date_fkey"
    FOREIGN KEY ("depotId", "measure", "date") REFERENCES "DistributionSet"("depotId", "measure", "date") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_depotId_fkey"
    FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Run" ADD CONSTRAINT "Run_depotId_fkey"
    FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Run" ADD CONSTRAINT "Run_planId_fkey"
    FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Replan" ADD CONSTRAINT "Replan_runId_fkey"
    FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Report" ADD CONSTRAINT "Report_runId_fkey"
    FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "RunToken" ADD CONSTRAINT "RunToken_runId_fkey"
    FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Replan" ADD CONSTRAINT "Replan_planId_fkey"
    FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;
