// An option of a command line, as plain data. Both programs describe theirs in this way.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

namespace forthrex::cli {

inline constexpr int kSuccess = 0;
inline constexpr int kFailure = 1;
inline constexpr int kWrongUsage = 2;

// Ends the program with kWrongUsage. Any other exception ends it with kFailure.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// What becomes of the file that an option names. No output may be one of the inputs.
enum class Use : std::uint8_t { kOther, kInput, kOutput };

struct Option {
  std::string names;  // "-o,--output", or "CARTRIDGE" for a positional argument.
  std::string value;  // What the help calls its value, such as "FILE". Empty for a flag.
  std::string help;
  // Called for each use, in the order of the command line. It may throw UsageError.
  std::function<void(const std::string&)> take;
  bool required = false;
  bool repeats = false;
  Use use = Use::kOther;

  [[nodiscard]] bool positional() const { return !names.starts_with('-'); }
};
using Options = std::vector<Option>;

Option flag(std::string names, std::string help, bool& target);
Option text(std::string names, std::string value, std::string help, std::string& target);
Option texts(std::string names, std::string value, std::string help,
             std::vector<std::string>& target);
// Decimal, or hexadecimal after `$` or `0x`.
Option number(std::string names, std::string help, std::uint64_t& target, std::uint64_t least = 0,
              std::uint64_t most = std::numeric_limits<std::int64_t>::max());
Option input_file(std::string names, std::string help, std::string& target,
                  std::string value = "FILE");
Option output_file(std::string names, std::string help, std::string& target);
Option required(Option option);

}  // namespace forthrex::cli
