-- WHERE removes a bike that has only short rides. That bike needs a row with 0.
SELECT bike_id, COUNT(*) FROM rides WHERE minutes > {{minutes}} GROUP BY bike_id;
