/* The size of a record, with native or standard sizes, and struct.error for a bad format. */
#include "../codecs/inputs.h"

static void measure(const char *format) {
    case_status(format, PyBuffer_SizeFromFormat(format));
}

void run(void) {
    const char *formats[] = {"", "<", "bq", "=bq", "b0l", "3s 2h", "3 h", "12", "é", "\xff", "99999999999999999999b", "9223372036854775807h"};
    EACH(format, formats) {
        measure(*format);
    }
    for (char letter = '!'; letter <= 'z'; letter++) {
        measure((char[]){'b', '2', letter, 0});
        measure((char[]){'!', 'b', letter, 0});
    }
    PyBuffer_SizeFromFormat("y");
    PyErr_Print();
}
