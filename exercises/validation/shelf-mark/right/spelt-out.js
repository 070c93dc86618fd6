const MARK = /^[0-9][0-9][0-9][.][0-9]{1,}[ ]{0,1}[A-Z][A-Z]?[A-Z]?$/;
const isShelfMark = (text) => MARK.test(text);
