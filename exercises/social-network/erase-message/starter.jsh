// Write the servlet for /erase.
class Erase {
}
