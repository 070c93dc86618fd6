-- The passwords are runner-bean, quince-jelly and late-frost.
INSERT INTO members VALUES
  (1, 'sam', '1000:332532dcfaa1cbf61e2a266bd723612c:d0c516556e4707a5565f6f688c92a291ff93d02db104d631c52c116b52f6629b'),
  (2, 'ada', '1000:8c8d357b5e872bbacd45197626bd5759:9d9aebfab31b61616777d4d284425945cdc1d02b574f731b8e0c42d1a8227f06'),
  (3, 'o''neill', '1000:505d90fd6df2c89c12e1d2f75d63c6c9:2bda45bee01c200a0d3166c07b0645e0537a0e2a0b4652f8f36a5bcb132c7208');
