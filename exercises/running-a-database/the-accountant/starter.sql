CREATE USER 'accounts'@'localhost' IDENTIFIED BY 'choose-a-long-one';
