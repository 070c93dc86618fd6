INSERT INTO members VALUES
  (1, 'mina', '1000:221f23440e7c04cdabdfa7214e5d34e5:6a87ea0bbd3a27fc116238e80591ea0019affab93d4cab78da2c1111537397e4', 'Number 4. I have a long ladder, and I''ll lend it.'),
  (2, 'theo', '1000:96fd7a18f1026402a3a40ba36f9d724f:7fd242e5695fe7fa454859b223474cafcf20b8f83051f65814b1bba81f85b1e6', 'Bakes too much bread.'),
  (3, 'rosa', '1000:fb5e85d11be482bf8f7a7a6c936322e1:641dc2f90689854c42df72c46d9d4e6ec2e34bef0d1b88c2e4ce46c75eae7ee2', 'Bees & bicycles <3'),
  (4, 'obi', '1000:ef19b2948ec1c1b7ad98dccbdc1c1ad8:a7e1298e0a0718696e83bf55f7c5bcda2812f8cb596b33a12327a999a3dc844c', ''),
  (5, 'wren', '1000:cfe47bea362c49354a49788244843b7d:3f64e593e6da39b9ed32f8697b3edfeb2a72a4a9702b286df2f6090a6f6c0dd3', 'New at the corner house.');

INSERT INTO follows VALUES (1, 2), (2, 1), (1, 3), (4, 1), (2, 3), (3, 2);

INSERT INTO messages VALUES
  (1, 2, 1, FALSE, 'Thanks for the ladder!', '2025-05-02 18:10:00'),
  (2, 3, 1, TRUE, 'The spare key is under the blue pot.', '2025-05-03 08:45:00'),
  (3, 1, 1, FALSE, 'Street picnic on Sunday.', '2025-05-04 12:00:00'),
  (4, 1, 2, TRUE, 'Could you bake Rosa''s birthday cake?', '2025-05-04 12:20:00'),
  (5, 3, 2, FALSE, 'One jar of honey for one loaf?', '2025-05-05 09:30:00');
