// The files and texts that the Forth reads, by the numbers that it knows them by.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace forthrex::host {

// The serial line counts lines in 16 bits, and the Forth asks for one past the last.
inline constexpr std::size_t kMaxSourceLines = 0xFFFE;

struct Source {
  std::string name;  // As errors show it. Includes are found from its folder.
  std::string key;   // The same for every name of one file.
  std::vector<std::string> lines;
};
using SharedSource = std::shared_ptr<const Source>;

// These throw Error.
SharedSource read_source(const std::string& path);
SharedSource make_source(const std::string& name, std::string_view text);

// A copy shares the texts.
class SourceTable {
 public:
  // The number of this source's key. Its lines replace any that the key had. Throws Error.
  std::uint16_t install(SharedSource source);

  // Lets `open` find this source under its name, ahead of any file.
  void provide(const SharedSource& source) { provided_[source->key] = source; }

  // The paths that a name may mean: beside the source `from`, in the working folder, and in
  // `folder` if that is given.
  [[nodiscard]] std::vector<std::string> places(const std::string& name, std::uint16_t from,
                                                const std::string& folder) const;

  // Reads afresh the first of those that there is.
  // Gives 0 if there is no such file, and throws Error if it cannot be read.
  std::uint16_t open(const std::string& name, std::uint16_t from, const std::string& folder = {});

  [[nodiscard]] const Source* find(std::uint16_t number) const;  // Null if there is none.
  [[nodiscard]] const std::vector<SharedSource>& all() const { return sources_; }

  void restore(std::vector<SharedSource> all) { sources_ = std::move(all); }

  [[nodiscard]] std::size_t footprint() const;
  bool operator==(const SourceTable&) const = default;

 private:
  std::vector<SharedSource> sources_;  // Number 1 comes first.
  std::map<std::string, SharedSource> provided_;
};

}  // namespace forthrex::host
