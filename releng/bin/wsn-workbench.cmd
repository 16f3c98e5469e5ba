@call "%~dp0wsn.cmd" workbench %*
