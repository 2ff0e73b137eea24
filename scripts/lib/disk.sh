# shellcheck shell=bash
# A disk of 64 MB in memory, for tests to fill. It is removed when the script ends.

# Sets REGISTRAR_TEST_SMALL_DISK.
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
