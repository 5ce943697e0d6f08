# shellcheck shell=bash
# Functions for the scripts that install something. They also work with macOS's Bash 3.2.

# shellcheck disable=SC2034
cache=${XDG_CACHE_HOME:-$HOME/.cache}/moon-tracker

# Usage: lock FILE
# Waits for the lock, and holds it until this shell and its children have ended. The kernel
# releases it even after a crash.
lock() {
  mkdir -p "$(dirname "$1")"
  exec 9>>"$1"
  if command -v flock >/dev/null; then
    flock 9
  elif command -v perl >/dev/null; then
    # macOS has no flock command.
    perl -MFcntl=:flock -e 'flock(STDIN, LOCK_EX) or die "Cannot lock: $!\n"' <&9
  else
    echo 'Please install flock or perl.' >&2
    exit 1
  fi
}

# Usage: install_once FOLDER IS_READY INSTALL
# Calls the function INSTALL to fill the folder, unless the function IS_READY succeeds. Only one
# process at a time does this, and what a failed or interrupted one left behind is removed first.
# Do not call it in a condition, where Bash would ignore errors in INSTALL.
install_once() (
  folder=$1 is_ready=$2 install=$3
  state=$(dirname "$folder")/.install
  unfinished=$state/$(basename "$folder").unfinished

  lock "$state/$(basename "$folder").lock"
  [[ -e $state/.gitignore ]] || echo '*' >"$state/.gitignore"
  if [[ -e $unfinished ]]; then
    rm -rf "$folder"
  elif "$is_ready" &>/dev/null; then
    exit 0
  fi
  touch "$unfinished"
  # Standard output belongs to the program that is run afterwards.
  "$install" >&2
  rm "$unfinished"
)
