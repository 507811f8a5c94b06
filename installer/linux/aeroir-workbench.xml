<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-aeroir-project">
    <comment>AeroIR project</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="aeroir-workbench"/>
    <glob pattern="*.aeroir"/>
  </mime-type>
</mime-info>
