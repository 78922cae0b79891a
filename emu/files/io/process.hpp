// What the system gives a program, in the same form everywhere: text is UTF-8, and the standard
// streams pass bytes unchanged.
#pragma once

#include <string>
#include <vector>

namespace forthrex::host {

// Empty if the variable is not set.
std::string environment(const char* name);

// Make one at the start of main(), and take the arguments from it.
class Process {
 public:
  Process(int argc, const char* const* argv);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  [[nodiscard]] int argc() const { return static_cast<int>(words_.size()); }
  [[nodiscard]] const char* const* argv() const { return pointers_.data(); }

 private:
  std::vector<std::string> words_;
  std::vector<const char*> pointers_;
};

}  // namespace forthrex::host
