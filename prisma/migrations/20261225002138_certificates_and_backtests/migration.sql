ALTER TABLE "Plan" ADD COLUMN "certificate" JSONB;

CREATE TABLE "Backtest" (
    "depotId" TEXT NOT NULL,
    "id" UUID NOT NULL,
    "request" JSONB NOT NULL,
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "report" JSON,
    "failure" TEXT,
    "formatVersion" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Backtest_pkey" PRIMARY KEY ("depotId")
);

CREATE UNIQUE INDEX "Backtest_id_key" ON "Backtest"("id");

ALTER TABLE "Backtest" ADD CONSTRAINT "Backtest_depotId_fkey" FOREIGN KEY ("depotId") REFERENCES "Depot"("id") ON DELETE CASCADE ON UPDATE CASCADE;
