// Hands what an instructor picked back to their learning platform.
document.forms[0].submit();
