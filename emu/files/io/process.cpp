#include "emu/files/io/process.hpp"

#include <cstdlib>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>

#include <cstdio>
#include <cstring>

#include "emu/files/io/windows.hpp"
#endif

namespace forthrex::host {
namespace {

#ifdef _WIN32

UINT old_code_page = 0;

std::vector<std::string> command_line(int /*argc*/, const char* const* /*argv*/) {
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> words;
  for (int i = 0; i < count; ++i) words.push_back(to_utf8(wide[i]));
  LocalFree(wide);
  return words;
}

void prepare_streams() {
  // A program with a window has no streams, unless they were redirected. --help needs them.
  const bool has_output = GetFileType(GetStdHandle(STD_OUTPUT_HANDLE)) != FILE_TYPE_UNKNOWN;
  if (!has_output) {
    const char* device = AttachConsole(ATTACH_PARENT_PROCESS) != 0 ? "CONOUT$" : "NUL";
    for (std::FILE* stream : {stdout, stderr}) std::freopen(device, "wb", stream);
  }
  for (std::FILE* stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
  old_code_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  const HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE);
  if (DWORD mode = 0; GetConsoleMode(output, &mode) != 0) {
    SetConsoleMode(output, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
  }
}

void restore_streams() {
  std::fflush(stdout);
  if (old_code_page != 0) SetConsoleOutputCP(old_code_page);
}

#else

std::vector<std::string> command_line(int argc, const char* const* argv) {
  return {argv, argv + argc};
}
void prepare_streams() {}
void restore_streams() {}

#endif

}  // namespace

std::string environment(const char* name) {
#ifdef _WIN32
  const wchar_t* value = _wgetenv(to_utf16(name).c_str());
  return value != nullptr ? to_utf8(value) : "";
#else
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
#endif
}

Process::Process(int argc, const char* const* argv) : words_(command_line(argc, argv)) {
  for (const std::string& word : words_) pointers_.push_back(word.c_str());
  pointers_.push_back(nullptr);
  prepare_streams();
}

Process::~Process() { restore_streams(); }

}  // namespace forthrex::host
