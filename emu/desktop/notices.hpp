// Short messages that appear over the window and go away by themselves.
#pragma once

#include <exception>
#include <string>
#include <utility>
#include <vector>

namespace forthrex::desktop {

class Notices {
 public:
  void tell(std::string text);
  // Stays longer, and goes to standard error too.
  void complain(std::string text);

  // Takes away the complaints that start as this report does, since its fault has been mended.
  void withdraw(const std::string& report);

  void report(std::string text, bool error) {
    error ? complain(std::move(text)) : tell(std::move(text));
  }

  // Runs the action, and complains of any exception. True if there was none.
  template <typename Action>
  bool attempt(const Action& action) {
    try {
      action();
      return true;
    } catch (const std::exception& error) {
      complain(error.what());
      return false;
    }
  }

  void draw();

 private:
  struct Notice {
    std::string text;
    bool error;
    float seconds_left;
  };

  void add(Notice notice);

  std::vector<Notice> notices_;
};

}  // namespace forthrex::desktop
