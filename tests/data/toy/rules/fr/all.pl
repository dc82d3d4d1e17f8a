include('../same').
