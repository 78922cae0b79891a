#include "emu/inspect/editor/problem.hpp"

#include <charconv>
#include <utility>

#include "emu/files/io/text.hpp"

namespace forthrex::inspect {
namespace {

// Takes "12:" from the front.
bool take_place_number(std::string_view& text, std::size_t& number) {
  const char* end = text.data() + text.size();
  std::size_t read = 0;
  const auto [after, error] = std::from_chars(text.data(), end, read);
  if (error != std::errc{} || after == end || *after != ':') {
    return false;
  }
  number = read;
  text = {after + 1, static_cast<std::size_t>(end - after - 1)};
  return true;
}

}  // namespace

std::vector<Problem> find_problems(std::string_view report) {
  std::vector<Problem> problems;
  for (const std::string& line : host::split_lines(report)) {
    // A path may hold colons of its own.
    for (std::size_t colon = 0; (colon = line.find(':', colon + 1)) != std::string::npos;) {
      Problem problem{line.substr(0, colon), 0, 0, ""};
      if (std::string_view rest = std::string_view(line).substr(colon + 1);
          take_place_number(rest, problem.line) && problem.line > 0) {
        take_place_number(rest, problem.column);
        problem.message = rest.substr(rest.starts_with(' ') ? 1 : 0);
        problems.push_back(std::move(problem));
        break;
      }
    }
  }
  return problems;
}

}  // namespace forthrex::inspect
