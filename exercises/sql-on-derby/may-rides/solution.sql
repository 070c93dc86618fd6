SELECT id, ride_date FROM rides WHERE ride_date BETWEEN '2025-0{{number}}-01' AND '2025-0{{number}}-{{last}}';
