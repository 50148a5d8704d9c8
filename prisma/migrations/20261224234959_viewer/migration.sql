-- A new type, since a value that ADD VALUE gave cannot be used in the same transaction, as a restore must.
ALTER TYPE "Role" RENAME TO "OldRole";
CREATE TYPE "Role" AS ENUM ('admin', 'dispatcher', 'viewer');
ALTER TABLE "Key" ALTER COLUMN "role" TYPE "Role" USING "role"::text::"Role";
DROP TYPE "OldRole";
