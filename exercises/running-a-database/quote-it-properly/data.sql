INSERT INTO posters VALUES (1, 'Read more, scroll less'), (2, '"Gripping" says our cat'), (3, 'Open late on Fridays'),
  (4, ' Quiet, please ');
