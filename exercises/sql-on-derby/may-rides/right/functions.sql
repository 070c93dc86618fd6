SELECT id, ride_date FROM rides WHERE YEAR(ride_date) = 2025 AND MONTH(ride_date) = {{number}};
