/* Every byte of every single-byte encoding, there and back. */
#include "inputs.h"

static const char *const pages[] = {
    "iso8859_2", "iso8859_3", "iso8859_4", "iso8859_5", "iso8859_6", "iso8859_7", "iso8859_8", "iso8859_9",
    "iso8859_10", "iso8859_11", "iso8859_13", "iso8859_14", "iso8859_15", "iso8859_16", "cp437", "cp720", "cp737",
    "cp775", "cp850", "cp852", "cp855", "cp858", "cp860", "cp861", "cp862", "cp863", "cp865", "cp866", "cp874",
    "cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp1258", "koi8_r", "koi8_u",
    "mac_roman", "mac_cyrillic",
    "tis_620", "charmap",
};

void run(void) {
    char bytes[256];
    for (int i = 0; i < 256; i++) {
        bytes[i] = (char)i;
    }
    EACH(page, pages) {
        SHOW_TEXT(*page);
        PyObject *text = keep(PyUnicode_Decode(bytes, 256, *page, "replace"));
        SHOW(text);
        TAKE(PyUnicode_AsEncodedString(text, *page, "replace"));
    }
    decode_with_each_handler((input)INPUT("a\x80\x81\x8dz"), "Windows-1252");
    EACH(errors, handlers) {
        TAKE(PyUnicode_AsEncodedString(STR("a€ЖЖ\xed\xb2\x81z"), "cp1252", *errors));
        TAKE(PyUnicode_AsEncodedString(STR("\xed\xb2\x81€Ж"), "cp1252", *errors));
    }
    release_all();
}
