-- This also lists that month of every later year. The year must be exactly 2025.
SELECT id, ride_date FROM rides WHERE MONTH(ride_date) = {{number}} AND YEAR(ride_date) >= 2025;
