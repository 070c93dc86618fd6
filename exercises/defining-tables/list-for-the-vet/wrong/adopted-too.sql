-- The vet cannot see an animal that has gone to its new home. Test adopted as well.
CREATE TEMPORARY TABLE checkups AS SELECT name, kilos FROM animals WHERE kilos < 5;
