/* Each name finds its encoding, and a failure by way of the registry gains a note. */
#include "inputs.h"

static const char *const names[] = {
    "utf-8-sig", "utf-7", "u7", "unicode-1-1-utf-7", "utf7", "utf-16", "u16", "utf16", "utf-16-le",
    "unicodelittleunmarked", "utf-16le", "utf-16-be", "unicodebigunmarked", "utf-16be", "utf-32", "u32", "utf32",
    "utf-32-le", "utf-32le", "utf-32-be", "utf-32be", "unicode-escape", "raw-unicode-escape", "charmap",
    "iso8859-2", "csisolatin2", "iso-8859-2", "iso-8859-2-1987", "iso-ir-101", "l2", "latin2", "iso8859-3",
    "csisolatin3", "iso-8859-3", "iso-8859-3-1988", "iso-ir-109", "l3", "latin3", "iso8859-4", "csisolatin4",
    "iso-8859-4", "iso-8859-4-1988", "iso-ir-110", "l4", "latin4", "iso8859-5", "csisolatincyrillic", "cyrillic",
    "iso-8859-5", "iso-8859-5-1988", "iso-ir-144", "iso8859-6", "arabic", "asmo-708", "csisolatinarabic",
    "ecma-114", "iso-8859-6", "iso-8859-6-1987", "iso-ir-127", "iso8859-7", "csisolatingreek", "ecma-118",
    "elot-928", "greek", "greek8", "iso-8859-7", "iso-8859-7-1987", "iso-ir-126", "iso8859-8", "csisolatinhebrew",
    "hebrew", "iso-8859-8", "iso-8859-8-1988", "iso-ir-138", "iso8859-9",
    "csisolatin5", "iso-8859-9", "iso-8859-9-1989", "iso-ir-148", "l5", "latin5", "iso8859-10", "csisolatin6",
    "iso-8859-10", "iso-8859-10-1992", "iso-ir-157", "l6", "latin6", "iso8859-11", "iso-8859-11",
    "iso-8859-11-2001", "thai", "iso8859-13", "iso-8859-13", "l7", "latin7", "iso8859-14", "iso-8859-14",
    "iso-8859-14-1998", "iso-celtic", "iso-ir-199", "l8", "latin8", "iso8859-15", "iso-8859-15", "l9", "latin9",
    "iso8859-16", "iso-8859-16", "iso-8859-16-2001", "iso-ir-226", "l10", "latin10", "cp437", "437",
    "cspc8codepage437", "ibm437", "cp720", "cp737", "cp775", "775", "cspc775baltic", "ibm775", "cp850", "850",
    "cspc850multilingual", "ibm850", "cp852", "852", "cspcp852", "ibm852", "cp855", "855", "csibm855", "ibm855",
    "cp858", "858", "cp00858", "csibm00858", "csibm858", "ibm00858", "ibm858", "pc-multilingual-850-euro", "cp860",
    "860", "csibm860", "ibm860", "cp861", "861", "cp-is", "csibm861", "ibm861", "cp862", "862",
    "cspc862latinhebrew", "ibm862", "cp863", "863", "csibm863", "ibm863", "cp865", "865", "csibm865", "ibm865",
    "cp866", "866", "csibm866", "ibm866", "cp874", "cp1250", "1250", "windows-1250",
    "cp1251", "1251", "windows-1251", "cp1252", "1252", "windows-1252", "cp1253", "1253", "windows-1253", "cp1254",
    "1254", "windows-1254", "cp1255", "1255", "windows-1255", "cp1256", "1256", "windows-1256", "cp1257", "1257",
    "windows-1257", "cp1258", "1258", "windows-1258", "koi8-r", "cskoi8r", "koi8-u", "mac-roman", "macintosh",
    "macroman", "mac-cyrillic", "maccyrillic",
#if PY_MINOR_VERSION >= 14 /* These aliases are new in 3.14. */
    "iso-8859-8-e", "iso-8859-8-i", "874", "ms874", "windows-874",
#endif
    "TIS-620", "tis620", "iso-ir-166", "utf-8", "ascii", "latin-1", "UTF-16LE", "windows.1252", "koi8.r", "utf16le", "", NULL,
};

void run(void) {
    PyObject *text = STR("aé€Жא"), *bytes = BYTES("\xef\xbb\xbf\xa4\xd0\xe9\0\0");
    EACH(name, names) {
        SHOW_TEXT(*name);
        STATUS(PyCodec_KnownEncoding(*name));
        TAKE(PyCodec_Encode(text, *name, "replace"));
        TAKE(PyCodec_Decode(bytes, *name, "replace"));
    }
    const char *kinds[] = {"utf-8", "utf-8-sig", "ascii", "l1", "u7", "utf-16", "utf-32-be", "unicode-escape", "cp437"};
    EACH(name, kinds) {
        TAKE(PyCodec_Encode(bytes, *name, NULL));
        TAKE(PyCodec_Encode(Py_None, *name, NULL));
        TAKE(PyCodec_Encode(STR("\xed\xa0\x80"), *name, NULL));
        TAKE(PyCodec_Decode(text, *name, NULL));
        TAKE(PyCodec_Decode(bytes, *name, NULL));
    }
    REFS(bytes);
    release_all();
}
