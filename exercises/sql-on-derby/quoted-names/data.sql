INSERT INTO sales VALUES (1, 'City 3', 2023), (2, 'Cargo', 2024), (3, 'Trail', 2025);
