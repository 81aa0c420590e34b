//! What the checks need to know of an API function, beyond what its signature tells.

use pyerr_records::matches;
use pyerr_runtime::watch::{Export, Failure, Passing, Returning};

/// These may be called from a signal handler or around a fork, where no lock may be taken, or touch no object.
pub fn is_unwatched(export: &Export) -> bool {
    match export.name.strip_prefix("PyOS_") {
        Some(rest) => !["FSPath", "double_to_string", "string_to_double"].contains(&rest),
        None => export.name.starts_with("PyErr_SetInterrupt"),
    }
}

const NEED_NO_GIL: &str = "Py_Initialize* Py_PreInitialize* Py_Finalize* Py_Is* Py_Exit* Py_AtExit \
    *Py_FatalError* Py_GetVersion Py_GetPlatform Py_GetCopyright Py_GetBuildInfo Py_GetCompiler Py_AddPendingCall \
    Py_DecodeLocale Py_EncodeLocale Py_Hash* Py_PACK_* Py_TYPE Py_SetP* PyConfig_* PyPreConfig_* PyStatus_* \
    PyMem_Raw* PyMem_*etAllocator PyGILState_* PyEval_RestoreThread PyEval_AcquireThread \
    PyEval_InitThreads PyThreadState_New PyThreadState_Delete PyThreadState_Swap \
    PyThreadState_GetUnchecked PyThreadState_GetDict PyThreadState_GetI* PyInterpreterState_Main \
    PyInterpreterState_GetID PyThread_* PyMutex_* PyTime_* PyImport_*Inittab PySignal_SetWakeupFd \
    PyType_IsSubtype PyType_GetFlags PySlice_AdjustIndices PyVectorcall_NARGS PyBuffer_IsContiguous \
    PyBuffer_GetPointer _PyUnicode_Is* _PyUnicode_To* PyUnicode_DATA PyUnicode_KIND Py_REFCNT \
    PyLong_GetNativeLayout PyBuffer_FillContiguousStrides";

/// These run arbitrary code, which would take a pending error for its own, or clear it.
const NEED_NO_ERROR: &str = "PyObject_Call PyObject_CallObject PyObject_Call*Arg* *PyObject_CallFunction* \
    *PyObject_CallMethod* PyObject_Vectorcall* PyVectorcall_Call PyObject_Repr PyObject_Str \
    PyObject_ASCII PyObject_Print PyObject_RichCompare* PyObject_Get*Attr* PyObject_SetAttr* \
    PyObject_HasAttr* PyIter_Next* PyImport_Import* PyErr_Warn* PyErr_ResourceWarning \
    PyErr_NewException*";

const RAISE: &str = "PyErr_SetString PyErr_SetObject PyErr_SetNone PyErr_Format PyErr_FormatV \
    PyErr_SetFromErrno* PyErr_SetImportError* _PyErr_SetKeyError PyErr_NoMemory *PyErr_Bad*";
const RESTORE: &str = "PyErr_SetRaisedException PyErr_Restore";
const TAKE: &str = "PyErr_GetRaisedException PyErr_Fetch";
const CHAIN: &str = "_PyErr_ChainExceptions* _PyErr_FormatFromCause";
const RELEASE: &str = "_Py_Dealloc *Py_DecRef PyBuffer_Release";
const BUILD_FROM_FORMAT: &str =
    "*Py_*BuildValue* PyObject_CallFunction PyObject_CallMethod _PyObject_Call*_SizeT";

/// These return NULL and set no error.
const ALLOCATE_SILENTLY: &str =
    "PyMem_*alloc PyObject_*alloc PyThread_allocate_lock PyThread_tss_alloc";
/// These return a new reference to something that exists, or take over what a stand-in could not.
const ALLOCATE_NOTHING: &str = "PyObject_Init* Py_GetConstant PyObject_Type PyList_GetItemRef \
    PyUnicode*Error_Get* PyType_GetDict PyType_GetQualName PyModule_Get* PyImport_GetModule PyFrame_Get* \
    PyThreadState_* PyUnicode_RichCompare PyWeakref_Get* *Writer_Finish*";
/// These can run out of memory, though they return no new reference.
const ALLOCATE_TOO: &str = "PyList_Append PyList_Insert PyList_Extend PyList_SetSlice PyList_Sort \
    PyDict_Set* PyDict_Update PyDict_Merge* PyDict_*String** PySet_Add PyObject_SetAttr* PyObject_SetItem \
    PyObject_GenericSetAttr PyObject_GetOptionalAttr* PyObject_HasAttr*WithError PyObject_Print \
    PyMapping_SetItemString PyMapping_GetOptional* PySequence_SetSlice PyModule_Add* PyModule_SetDocString \
    PyModule_ExecDef PyType_Ready PyErr_Warn* PyErr_ResourceWarning PyUnicode_AsUTF8* \
    PyUnicode_AsWideCharString PyUnicode_AsUCS4Copy PyUnicode*Error_SetReason PyUnicodeWriter_Create \
    PyUnicodeWriter_Write* PyUnicodeWriter_Format PyIter_NextItem PySys_SetObject PyFile_Write* \
    PyTraceBack_Here PyImport_AddModule* Py_ReprEnter PyByteArray_Resize _PyObject_GC_Resize \
    PyLongWriter_Create _PyUnicodeWriter_Write* _PyUnicodeWriter_Prepare* PyOS_double_to_string \
    PyObject_GetBuffer *PyArg_*Parse* PyStructSequence_InitType2";
/// When these fail, they release the object that they were to replace.
const ALLOCATE_IN_PLACE: &str = "_PyBytes_Resize _PyTuple_Resize PyBytes_Concat* PyUnicode_Append*";

/// What a function does to the error indicator on purpose.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Intent {
    #[default]
    Other,
    Raise,
    Restore,
    Take,
    Chain,
    Clear,
}

/// How a function fails when memory runs out.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Shortage {
    #[default]
    Never,
    Silently,
    Raising,
}

#[derive(Clone, Copy, Default)]
pub struct Role {
    pub intent: Intent,
    pub shortage: Shortage,
    pub needs_no_gil: bool,
    pub needs_no_error: bool,
    pub releases: bool,
    /// It lends out the items of the tuple and the dict that it is given.
    pub unpacks: bool,
    /// Its last two parameters are a `Py_BuildValue` format and the values for it.
    pub builds_from_format: bool,
}

impl Role {
    pub fn of(export: &Export) -> Self {
        let is_in = |list: &str| list.split(' ').any(|pattern| matches(pattern, export.name));
        let intents = [
            (RAISE, Intent::Raise),
            (RESTORE, Intent::Restore),
            (TAKE, Intent::Take),
            (CHAIN, Intent::Chain),
            ("PyErr_Clear", Intent::Clear),
        ];
        let allocates = match export.returning {
            Returning::New => !is_in(ALLOCATE_NOTHING),
            _ => is_in(ALLOCATE_TOO),
        };
        let can_fail =
            matches!(export.failure, Some(Failure::Null | Failure::MinusOne | Failure::Zero));
        let shortage = if is_in(ALLOCATE_SILENTLY) {
            Shortage::Silently
        } else if (allocates && can_fail) || is_in(ALLOCATE_IN_PLACE) {
            Shortage::Raising
        } else {
            Shortage::Never
        };
        Self {
            intent: intents
                .into_iter()
                .find(|(list, _)| is_in(list))
                .map_or(Intent::Other, |row| row.1),
            shortage,
            needs_no_gil: is_in(NEED_NO_GIL),
            needs_no_error: is_in(NEED_NO_ERROR),
            releases: is_in(RELEASE),
            unpacks: is_in("*PyArg_*Parse* PyArg_UnpackTuple"),
            builds_from_format: is_in(BUILD_FROM_FORMAT),
        }
    }
}

pub fn is_variadic(export: &Export) -> bool {
    export.parameters.last().is_some_and(|last| last.passing == Passing::Variadic)
}
