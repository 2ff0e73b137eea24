# shellcheck shell=bash
# Disks in memory for the tests. What they hold is removed when the script ends.

# Sets `memory` and TMPDIR to a folder where a commit waits for no disk, if the system has 2 GB to spare.
keep_temporary_files_in_memory() {
  local free
  free=$(df -Pk /dev/shm 2>/dev/null | awk 'NR == 2 { print $4 }') || return 0
  [ "${free:-0}" -ge 2000000 ] && [ -w /dev/shm ] || return 0
  memory=$(mktemp -d /dev/shm/registrar.XXXXXX)
  at_exit "rm -rf $memory"
  # PostgreSQL's user works in it too.
  chmod 1777 "$memory"
  export TMPDIR=$memory
}

# A disk of 64 MB, for tests to fill. Sets REGISTRAR_TEST_SMALL_DISK.
mount_small_disk() {
  local folder device
  folder=$(mktemp -d /tmp/registrar-disk.XXXXXX)
  if have hdiutil; then
    read -r device < <(hdiutil attach -nomount ram://131072)
    at_exit "hdiutil detach -force $device >/dev/null; rmdir $folder"
    newfs_hfs "$device" >/dev/null
    mount -t hfs "$device" "$folder"
  else
    say "Mounting a small disk at $folder"
    as_root mount -t tmpfs -o size=64m,mode=1777 tmpfs "$folder"
    at_exit "as_root umount -l $folder; rmdir $folder"
  fi
  export REGISTRAR_TEST_SMALL_DISK=$folder
}
