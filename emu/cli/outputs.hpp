// The files that a command line names to be written.
#pragma once

#include <map>
#include <string>

namespace forthrex::cli {

class Outputs {
 public:
  // An option that is given again replaces its earlier path.
  void name(const std::string& option, const std::string& path) { paths_[option] = path; }

  // Finds out now, and not after a long run, whether two are the same file (UsageError) or a new
  // one cannot be made (host::Error).
  void check() const;

  // Throws host::Error if this input is one of them.
  void protect(const std::string& input) const;

  [[nodiscard]] bool empty() const { return paths_.empty(); }

 private:
  std::map<std::string, std::string> paths_;  // By option.
};

}  // namespace forthrex::cli
