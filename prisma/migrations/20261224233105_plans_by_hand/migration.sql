ALTER TABLE "Plan"
  ADD COLUMN "supersedesId" UUID,
  ADD COLUMN "supersededById" UUID,
  ADD COLUMN "byHand" JSONB;
