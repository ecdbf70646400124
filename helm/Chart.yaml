apiVersion: v2
name: bandlot
description: Sealed-bid auctions for short-term, local spectrum licences
type: application
version: 1.2.0
appVersion: "1.2.0"
