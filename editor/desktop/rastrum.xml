<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rastrum">
    <comment>Rastrum drawing</comment>
    <sub-class-of type="text/plain"/>
    <icon name="rastrum"/>
    <glob pattern="*.rastrum"/>
  </mime-type>
</mime-info>
