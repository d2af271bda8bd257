# For FetchContent and add_subdirectory: the targets of the installed package, built by Cargo when a
# program links them. docs/c.md is the manual. To install the libraries, use `make install`.
cmake_minimum_required(VERSION 3.16)
file(STRINGS include/lbcert.h version REGEX "^#define LBCERT_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(lbcert VERSION ${version} LANGUAGES C)

if(TARGET lbcert::lbcert)
    return()
endif()

set(LBCERT_RUST_TARGET "" CACHE STRING "Rust's name for the platform; empty follows the C compiler")
set(LBCERT_CARGO_FLAGS "" CACHE STRING "Further arguments for Cargo, as a list")
find_program(LBCERT_CARGO cargo HINTS ENV CARGO_HOME PATHS "$ENV{HOME}/.cargo" PATH_SUFFIXES bin
    NO_CMAKE_FIND_ROOT_PATH)
if(NOT LBCERT_CARGO)
    message(FATAL_ERROR "lbcert needs Rust, but cargo was not found. Install it, or set LBCERT_CARGO.")
endif()

if(APPLE AND CMAKE_OSX_ARCHITECTURES MATCHES ";")
    message(FATAL_ERROR "lbcert builds for one of CMAKE_OSX_ARCHITECTURES at a time.")
endif()

set(rust_target "${LBCERT_RUST_TARGET}")
if(NOT rust_target)
    include(packaging/rust-target.cmake)
    _lbcert_rust_target(rust_target)
endif()

# The scripts that seal an archive and link a shared library need a shell, and flags as GCC takes them.
find_program(LBCERT_SH sh NO_CMAKE_FIND_ROOT_PATH)
set(has_scripts NO)
if(LBCERT_SH AND NOT MSVC)
    set(has_scripts YES)
endif()
set(flags "${CMAKE_C_FLAGS}")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILE_OPTIONS_TARGET)
    string(APPEND flags " ${CMAKE_C_COMPILE_OPTIONS_TARGET}${CMAKE_C_COMPILER_TARGET}")
endif()
if(CMAKE_SYSROOT)
    string(APPEND flags " --sysroot='${CMAKE_SYSROOT}'")
endif()
if(APPLE AND CMAKE_OSX_ARCHITECTURES)
    string(APPEND flags " -arch ${CMAKE_OSX_ARCHITECTURES}")
endif()
set(shell "${CMAKE_COMMAND}" -E env "CC='${CMAKE_C_COMPILER}' ${CMAKE_C_COMPILER_ARG1}"
    "CFLAGS=${flags}" "LDFLAGS=${CMAKE_SHARED_LINKER_FLAGS}" "${LBCERT_SH}")

# The names in capitals fill in lbcert-config.cmake.in, as packaging/install.sh does.
get_filename_component(lib "${PROJECT_BINARY_DIR}" REALPATH)
set(lib "${lib}/lib")
set(LIB_TO_INCLUDE "${PROJECT_SOURCE_DIR}/include")
set(STATIC_FILE liblbcert.a)
set(SHARED_FOLDER "")
set(IMPLIB "")
set(HOSTED_LIBS "-lpthread -ldl -lm")
if(MSVC)
    set(STATIC_FILE lbcert.lib)
    set(SONAME lbcert.dll)
    set(HOSTED_LIBS "ntdll userenv ws2_32 dbghelp")
elseif(WIN32)
    set(SONAME liblbcert-0.dll)
    set(IMPLIB liblbcert.dll.a)
    set(HOSTED_LIBS "-lntdll -luserenv -lws2_32 -ldbghelp")
elseif(APPLE)
    set(SONAME liblbcert.0.dylib)
else()
    set(SONAME liblbcert.so.0)
endif()
set(SHARED_FILE ${SONAME})
get_property(can_share GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
set(LBCERT_FILES "")
file(GLOB_RECURSE sources src/*.rs)

# Adds the steps for the library `name`, as the targets build_NAME_STATIC and build_NAME_SHARED. It
# exports the functions of the `headers`, and its shared form links the further arguments.
function(_lbcert_build name profile features headers)
    foreach(file IN ITEMS STATIC_FILE SHARED_FILE IMPLIB)
        string(REPLACE lbcert ${name} own_${file} "${${file}}")
    endforeach()
    set(unsealed "${PROJECT_BINARY_DIR}/cargo/${rust_target}/${profile}/${STATIC_FILE}")
    set(archive "${lib}/${own_STATIC_FILE}")
    set(exports "${lib}/${name}-exports.txt")
    set(finish COMMAND "${CMAKE_COMMAND}" -E copy "${unsealed}" "${archive}")
    if(has_scripts)
        set(finish COMMAND ${shell} packaging/functions.sh "${exports}" ${headers}
            COMMAND ${shell} packaging/seal.sh "${unsealed}" "${exports}" "${archive}")
    endif()
    # Cargo would warn of a job server of Make's that it cannot reach.
    add_custom_command(OUTPUT "${archive}"
        COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "${LBCERT_CARGO}" rustc --locked --lib
            --crate-type staticlib --profile ${profile} --no-default-features --features ${features}
            --target ${rust_target} --target-dir "${PROJECT_BINARY_DIR}/cargo" ${LBCERT_CARGO_FLAGS}
        ${finish}
        DEPENDS ${sources} ${headers} Cargo.toml Cargo.lock
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" USES_TERMINAL VERBATIM)
    add_custom_target(build_${name}_STATIC DEPENDS "${archive}")
    list(APPEND LBCERT_FILES ${own_STATIC_FILE})

    if(has_scripts AND can_share)
        set(outputs ${own_SHARED_FILE} ${own_IMPLIB})
        list(TRANSFORM outputs PREPEND "${lib}/")
        add_custom_command(OUTPUT ${outputs}
            COMMAND ${shell} packaging/link-shared.sh "${archive}" "${exports}" ${own_SHARED_FILE}
                "${lib}/${own_SHARED_FILE}" ${ARGN}
            DEPENDS "${archive}" build_${name}_STATIC
            WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
        add_custom_target(build_${name}_SHARED DEPENDS ${outputs})
        list(APPEND LBCERT_FILES ${own_SHARED_FILE})
    endif()
    set(LBCERT_FILES ${LBCERT_FILES} PARENT_SCOPE)
endfunction()

if(CMAKE_SYSTEM_NAME STREQUAL "Generic")
    # With no operating system there is no heap for the hosted library, and flash is scarce.
    _lbcert_build(lbcert firmware capi,panic-handler include/lbcert.h)
else()
    string(REPLACE " " ";" needs "${HOSTED_LIBS}")
    _lbcert_build(lbcert capi capi,panic-handler include/lbcert.h)
    _lbcert_build(lbcert_hosted release hosted "include/lbcert.h;include/lbcert_hosted.h" ${needs})
endif()

configure_file(packaging/lbcert-config.cmake.in "${lib}/cmake/lbcert/lbcert-config.cmake" @ONLY)
include("${lib}/cmake/lbcert/lbcert-config.cmake")

# Lets every folder of the project see `target`, and builds the library `name` before it is linked.
function(_lbcert_publish target name)
    if(TARGET ${target})
        get_target_property(type ${target} TYPE)
        string(REPLACE _LIBRARY "" kind ${type})
        add_dependencies(${target} build_${name}_${kind})
        set_target_properties(${target} PROPERTIES IMPORTED_GLOBAL TRUE)
    endif()
endfunction()

_lbcert_publish(lbcert::static lbcert)
_lbcert_publish(lbcert::shared lbcert)
_lbcert_publish(lbcert::hosted lbcert_hosted)
set_target_properties(lbcert::lbcert PROPERTIES IMPORTED_GLOBAL TRUE)
