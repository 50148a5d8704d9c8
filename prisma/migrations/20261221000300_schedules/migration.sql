CREATE TABLE "Schedule" (
    "id" UUID NOT NULL,
    "depotId" TEXT NOT NULL,
    "name" TEXT,
    "request" JSONB NOT NULL,
    "time" TEXT NOT NULL,
    "weekdays" TEXT[],
    "closeRuns" BOOLEAN NOT NULL DEFAULT true,
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "doneUntil" TIMESTAMPTZ(3) NOT NULL,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Schedule_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Night" (
    "scheduleId" UUID NOT NULL,
    "date" DATE NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "planId" UUID,
    "closedRuns" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Night_pkey" PRIMARY KEY ("scheduleId","date")
);

CREATE INDEX "Schedule_depotId_idx" ON "Schedule"("depotId");
CREATE UNIQUE INDEX "Night_planId_key" ON "Night"("planId");

ALTER TABLE "Schedule" ADD CONSTRAINT "Schedule_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Night" ADD CONSTRAINT "Night_scheduleId_fkey" FOREIGN KEY ("scheduleId") REFERENCES "Schedule"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Night" ADD CONSTRAINT "Night_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;
