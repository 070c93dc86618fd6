SELECT id, ride_date FROM rides WHERE ride_date BETWEEN '2025-05-01' AND '2025-05-31';
